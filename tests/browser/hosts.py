"""A host that a test can take off the network."""

from build_scripts.static_server import StaticHandler


def unpluggable_host():
    """Return a new kind of handler, which answers nothing while its `unplugged` is set."""

    class Host(StaticHandler):
        unplugged = False

        def do_GET(self):
            if self.unplugged:
                self.close_connection = True
            else:
                super().do_GET()

    return Host
