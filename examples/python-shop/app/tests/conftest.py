import pytest

from shop.orders.order import Order


@pytest.fixture
def order():
    return Order(1000, "FR")
