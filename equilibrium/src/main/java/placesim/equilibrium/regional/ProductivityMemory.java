package placesim.equilibrium.regional;

import static placesim.core.regional.Parameter.MEMORY_ELASTICITY;
import static placesim.core.regional.Parameter.MEMORY_RATE;
import static placesim.core.regional.Parameter.THRESHOLD;
import static placesim.core.regional.Parameter.THRESHOLD_GAIN;
import static placesim.core.regional.Parameter.THRESHOLD_WIDTH;

import java.util.Optional;
import placesim.core.Logs;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;

/** Productivity remembers m, a fading average of Ê: m^γm (1 + gain (step(m) − step(1))). */
record ProductivityMemory(Economy economy, double[] memory) implements Rule {
    static Optional<Rule> of(Economy economy) {
        return economy.get(MEMORY_ELASTICITY) == 0 && economy.get(THRESHOLD_GAIN) == 0
                ? Optional.empty()
                : Optional.of(new ProductivityMemory(economy, economy.byPlace(place -> 1)));
    }

    @Override
    public double productivity(Conditions now, int place) {
        return Logs.power(memory[place], economy.get(MEMORY_ELASTICITY))
                * (1 + economy.get(THRESHOLD_GAIN) * (step(memory[place]) - step(1)));
    }

    private double step(double remembered) {
        return Logs.logistic((remembered - economy.get(THRESHOLD)) / economy.get(THRESHOLD_WIDTH));
    }

    @Override
    public void advance(Conditions now, int place) {
        memory[place] += Logs.monthlyStep(economy.get(MEMORY_RATE))
                * (now.employment(place) / economy.employment(place) - memory[place]);
    }

    @Override
    public void rest(Conditions now, int place) {
        memory[place] = now.employment(place) / economy.employment(place);
    }
}
