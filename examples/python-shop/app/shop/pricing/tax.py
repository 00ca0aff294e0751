RATES = {"DE": 0.19, "FR": 0.2}


def tax(cents: int, region: str = "DE") -> int:
    return round(cents * RATES.get(region, 0))
