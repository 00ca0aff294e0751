def test_total_includes_tax(order):
    assert order.total() == 1200
