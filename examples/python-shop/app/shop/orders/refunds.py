from shop.orders.order import Order
from shop.pricing.tax import tax


def refund(order: Order, cents: int) -> int:
    return cents + tax(cents, region=order.country)
