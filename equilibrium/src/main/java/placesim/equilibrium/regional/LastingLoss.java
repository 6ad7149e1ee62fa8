package placesim.equilibrium.regional;

import static placesim.core.regional.Parameter.EARNINGS_LOSS;
import static placesim.core.regional.Parameter.EARNINGS_LOSS_YEARS;
import static placesim.core.regional.Quantity.LOST_EARNINGS;
import static placesim.core.regional.SectorQuantity.CLOSED_JOBS;

import java.util.Optional;
import placesim.core.Logs;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;
import placesim.core.regional.PolicyVariable;

/**
 * Those whom a closing lays off earn less in their next job, and the loss fades. With D of them still affected,
 * dD/dt = layoffs − D / years, and the loss is D × share × w0. It is counted in the gains, and changes nobody's spending.
 */
record LastingLoss(Economy economy, double[] affected, double[] laidOffSoFar) implements Rule {
    static Optional<Rule> of(Economy economy) {
        return economy.get(EARNINGS_LOSS) == 0
                ? Optional.empty()
                : Optional.of(new LastingLoss(economy, new double[economy.size()], new double[economy.size()]));
    }

    @Override
    public void enter(Conditions now, int place) {
        now.set(LOST_EARNINGS, place, affected[place] * economy.get(EARNINGS_LOSS) * economy.wage(place));
    }

    @Override
    public void advance(Conditions now, int place) {
        double laidOff = now.sum(CLOSED_JOBS, place) + now.get(PolicyVariable.CIVILIAN_CUT, place);
        affected[place] += Math.max(0, laidOff - laidOffSoFar[place])
                - Logs.monthlyStep(1 / economy.get(EARNINGS_LOSS_YEARS)) * affected[place];
        laidOffSoFar[place] = laidOff;
    }
}
