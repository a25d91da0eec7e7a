"""Requests that arrive while the price list is being looked at."""

import threading

from configurator.web.price_watch import PriceWatch


def test_while_one_thread_looks_at_the_file_another_goes_on_with_the_old_list(tmp_path):
    (tmp_path / "prices.csv").touch()
    watch = PriceWatch("the old list", str(tmp_path / "prices.csv"))
    looks, served_meanwhile = [], []

    def look(path):
        looks.append(path)
        if len(looks) == 1:
            other = threading.Thread(target=lambda: served_meanwhile.append(watch.current()))
            other.start()
            other.join()

    watch._look = look
    watch.current()
    assert (len(looks), served_meanwhile) == (1, ["the old list"])
    watch.current()
    assert len(looks) == 2
