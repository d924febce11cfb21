"""What a pipeline does behind its methods: joins the parts, and streams files through them."""
