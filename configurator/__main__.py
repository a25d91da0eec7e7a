"""`python -m configurator` is the command `configurator`."""

from configurator.cli import main

if __name__ == "__main__":
    main()
