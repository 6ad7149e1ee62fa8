package placesim.equilibrium.regional;

import static placesim.core.regional.Parameter.BUILDING_RATE;
import static placesim.core.regional.Parameter.HOUSING_DECAY;
import static placesim.core.regional.Parameter.PRICE_TO_RENT;
import static placesim.core.regional.Parameter.STRUCTURE_SHARE;
import static placesim.core.regional.Quantity.CONSTRUCTION;
import static placesim.core.regional.Quantity.HOUSING_INDEX;
import static placesim.core.regional.Quantity.RENT_INDEX;

import java.util.Optional;
import placesim.core.Logs;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.PolicyVariable;

/**
 * Homes stay when people go: dĤ/dt ≥ −decay Ĥ. Building hires construction, and a shrinking stock lets it go:
 * spending = structure share × price-to-rent × Q0 × dĤ/dt.
 */
record DurableHousing(Economy economy) implements Rule {
    static Optional<Rule> of(Economy economy) {
        return economy.get(HOUSING_DECAY) == 1 && economy.get(STRUCTURE_SHARE) == 0
                ? Optional.empty()
                : Optional.of(new DurableHousing(economy));
    }

    private double yearlyRate() {
        return 12 * Logs.monthlyStep(economy.get(BUILDING_RATE));
    }

    @Override
    public double leastHousing(Conditions now, int place) {
        return now.get(HOUSING_INDEX, place) * (1 - economy.get(HOUSING_DECAY) / yearlyRate());
    }

    @Override
    public void enter(Conditions now, int place) {
        double supplied = Logs.power(
                now.get(RENT_INDEX, place),
                economy.housingElasticity(place) + now.get(PolicyVariable.ELASTICITY_CHANGE, place));
        double growth = yearlyRate() * (Math.max(supplied, leastHousing(now, place)) - now.get(HOUSING_INDEX, place));
        now.set(
                CONSTRUCTION,
                place,
                economy.get(STRUCTURE_SHARE) * economy.get(PRICE_TO_RENT) * economy.rentBill(place) * growth);
    }
}
