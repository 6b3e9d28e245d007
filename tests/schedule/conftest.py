from . import sweeps


def pytest_configure(config):
    sweeps.is_full = config.getoption("--full") or config.getoption("hypothesis_profile") == "long"
