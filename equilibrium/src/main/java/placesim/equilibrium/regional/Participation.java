package placesim.equilibrium.regional;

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

/** People look for work if the real wage beats their value of leisure: logit π = logit π0 + ln(real wage × prospects^discouragement) / σL. */
final class Participation implements Rule {
    static Optional<Rule> of(Economy economy) {
        return economy.get(PARTICIPATION_RATE) == 1 ? Optional.empty() : Optional.of(new Participation());
    }

    @Override
    public double participation(Conditions now, int place) {
        double start = now.economy().get(PARTICIPATION_RATE);
        double logRealWage = Logs.log(now.get(WAGE_INDEX, place))
                + now.get(PURCHASING_POWER, place)
                + now.economy().get(DISCOURAGEMENT) * Logs.log(now.get(JOB_PROSPECTS, place));
        return Logs.logistic(
                Logs.log(start / (1 - start)) + logRealWage / now.economy().get(LEISURE_DISPERSION));
    }
}
