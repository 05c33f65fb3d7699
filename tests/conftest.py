import pytest

pytest.register_assert_rewrite("support")


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Each test starts with no entries of its own, and never sees the user's."""
    monkeypatch.setenv("KEMTS_HOME", str(tmp_path / "home"))
    return tmp_path / "home"
