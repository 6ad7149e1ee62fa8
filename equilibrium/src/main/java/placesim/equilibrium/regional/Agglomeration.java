package placesim.equilibrium.regional;

import static placesim.core.regional.Parameter.AGGLOMERATION;

import java.util.Optional;
import placesim.core.Logs;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;

/** Productivity rises with a place's jobs: Ê^γ. */
final class Agglomeration implements Rule {
    static Optional<Rule> of(Economy economy) {
        return economy.get(AGGLOMERATION) == 0 ? Optional.empty() : Optional.of(new Agglomeration());
    }

    @Override
    public double productivity(Conditions now, int place) {
        return Logs.power(
                now.employment(place) / now.economy().employment(place),
                now.economy().get(AGGLOMERATION));
    }
}
