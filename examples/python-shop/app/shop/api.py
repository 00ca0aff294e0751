from fastapi import APIRouter

from shop.orders.order import Order

router = APIRouter(prefix="/orders")


@router.post("/quote")
def quote(order: Order) -> int:
    return order.total()
