package placesim.equilibrium.regional;

import static placesim.core.regional.Parameter.DEPRECIATION_RATE;
import static placesim.core.regional.Parameter.PUBLIC_CAPITAL_ELASTICITY;
import static placesim.core.regional.Parameter.PUBLIC_CAPITAL_YEARS;

import java.util.Optional;
import placesim.core.Logs;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.PolicyVariable;

/** Aid builds public capital K, in dollars: dK/dt = aid − δ K. It raises productivity by (1 + K / K0)^θ. */
record PublicCapital(Economy economy, double[] capital) implements Rule {
    static Optional<Rule> of(Economy economy) {
        return Optional.of(new PublicCapital(economy, new double[economy.size()]));
    }

    @Override
    public double productivity(Conditions now, int place) {
        return Logs.power(
                1 + capital[place] / (economy.get(PUBLIC_CAPITAL_YEARS) * economy.income(place)),
                economy.get(PUBLIC_CAPITAL_ELASTICITY));
    }

    @Override
    public void advance(Conditions now, int place) {
        capital[place] += (now.get(PolicyVariable.AID, place) - economy.get(DEPRECIATION_RATE) * capital[place]) / 12;
    }

    @Override
    public void rest(Conditions now, int place) {
        capital[place] = now.get(PolicyVariable.AID, place) / economy.get(DEPRECIATION_RATE);
    }
}
