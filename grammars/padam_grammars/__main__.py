import sys

from padam.base.errors import PadamError
from padam_grammars.compiler import main

if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except PadamError as error:
        sys.exit(str(error))
