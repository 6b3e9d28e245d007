class Router:
    """Sends every query to the database that a test has chosen."""

    alias = "default"

    def db_for_read(self, model, **hints):
        return Router.alias

    db_for_write = db_for_read
