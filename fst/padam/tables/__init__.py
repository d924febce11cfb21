"""What learners write and grammars compile. None of it needs the engine."""
