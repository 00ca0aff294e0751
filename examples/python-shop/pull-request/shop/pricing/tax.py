RATES = {"DE": 0.19, "FR": 0.2}


def tax(cents: int, country: str = "DE") -> int:
    if country not in RATES:
        raise ValueError(f"No tax rate for {country}")
    return round(cents * RATES[country])
