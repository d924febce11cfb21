import sys

from padam.base.errors import PadamError
from padam_grammars.compiler import main, pack

if __name__ == "__main__":
    try:
        if sys.argv[1:] == ["--pack"]:
            pack()
        else:
            main(sys.argv[1:])
    except PadamError as error:
        sys.exit(str(error))
