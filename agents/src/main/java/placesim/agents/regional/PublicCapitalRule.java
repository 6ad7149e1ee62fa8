package placesim.agents.regional;

import static placesim.core.regional.Parameter.DEPRECIATION_RATE;
import static placesim.core.regional.Parameter.PUBLIC_CAPITAL_ELASTICITY;
import static placesim.core.regional.Parameter.PUBLIC_CAPITAL_YEARS;

import java.util.Optional;
import placesim.core.Logs;
import placesim.core.engine.Archive;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.PolicyVariable;

/** A local government turns aid into public capital K, in dollars, which wears out. Firms gain (1 + K / K0)^θ from it. */
record PublicCapitalRule(Economy economy, double[] capital) implements AgentRule {
    static Optional<AgentRule> of(Economy economy) {
        return Optional.of(new PublicCapitalRule(economy, new double[economy.size()]));
    }

    @Override
    public double productivity(Conditions now, int place) {
        double atStart = economy.get(PUBLIC_CAPITAL_YEARS) * economy.income(place);
        return capital[place] > 0
                ? Logs.power(1 + capital[place] / atStart, economy.get(PUBLIC_CAPITAL_ELASTICITY))
                : 1;
    }

    @Override
    public void advance(Conditions now, int place) {
        capital[place] += (now.get(PolicyVariable.AID, place) - economy.get(DEPRECIATION_RATE) * capital[place]) / 12;
    }

    @Override
    public void archive(Archive archive) {
        archive.column("capital", capital);
    }
}
