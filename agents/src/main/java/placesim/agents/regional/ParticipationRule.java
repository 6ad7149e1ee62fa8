package placesim.agents.regional;

import static placesim.core.regional.Parameter.DISCOURAGEMENT;
import static placesim.core.regional.Parameter.LEISURE_DISPERSION;
import static placesim.core.regional.Parameter.PARTICIPATION_RATE;
import static placesim.core.regional.Quantity.JOB_PROSPECTS;
import static placesim.core.regional.Quantity.PURCHASING_POWER;
import static placesim.core.regional.Quantity.WAGE_INDEX;

import java.util.Optional;
import placesim.core.Logs;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;

/** Values of leisure are logistic with scale σL, and at the start the real wage beats the share π0 of them. Poor prospects of a job count as a lower wage. */
final class ParticipationRule implements AgentRule {
    static Optional<AgentRule> of(Economy economy) {
        return economy.get(PARTICIPATION_RATE) < 1 ? Optional.of(new ParticipationRule()) : Optional.empty();
    }

    @Override
    public double participation(Conditions now, int place) {
        double atStart = now.economy().get(PARTICIPATION_RATE);
        double logRealWage = Logs.log(now.get(WAGE_INDEX, place))
                + now.get(PURCHASING_POWER, place)
                + now.economy().get(DISCOURAGEMENT) * Logs.log(Math.max(1e-9, now.get(JOB_PROSPECTS, place)));
        double looking = atStart
                * StrictMath.exp(Math.min(300, logRealWage / now.economy().get(LEISURE_DISPERSION)));
        return looking / (looking + 1 - atStart);
    }
}
