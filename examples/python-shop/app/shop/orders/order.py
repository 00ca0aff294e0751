from dataclasses import dataclass

from shop.pricing.tax import tax


@dataclass
class Order:
    cents: int
    country: str

    def total(self) -> int:
        return self.cents + tax(self.cents, self.country)
