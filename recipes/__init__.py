"""How the data that comes with the plugins is made. None of this is installed."""
