package placesim.agents.regional;

import static placesim.core.regional.Parameter.MEMORY_ELASTICITY;
import static placesim.core.regional.Parameter.MEMORY_RATE;
import static placesim.core.regional.Parameter.THRESHOLD;
import static placesim.core.regional.Parameter.THRESHOLD_GAIN;
import static placesim.core.regional.Parameter.THRESHOLD_WIDTH;

import java.util.Optional;
import placesim.core.Logs;
import placesim.core.engine.Archive;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;

/** Productivity follows a fading memory m of a place's jobs: m^γm × (1 + gain (step(m) − step(1))). */
record MemoryRule(Economy economy, double[] memory) implements AgentRule {
    static Optional<AgentRule> of(Economy economy) {
        return economy.get(MEMORY_ELASTICITY) > 0 || economy.get(THRESHOLD_GAIN) > 0
                ? Optional.of(new MemoryRule(economy, economy.byPlace(place -> 1)))
                : Optional.empty();
    }

    @Override
    public double productivity(Conditions now, int place) {
        return Logs.power(memory[place], economy.get(MEMORY_ELASTICITY))
                * (1 + economy.get(THRESHOLD_GAIN) * (step(memory[place]) - step(1)));
    }

    private double step(double remembered) {
        return 1 / (1 + StrictMath.exp((economy.get(THRESHOLD) - remembered) / economy.get(THRESHOLD_WIDTH)));
    }

    @Override
    public void advance(Conditions now, int place) {
        memory[place] -= StrictMath.expm1(-economy.get(MEMORY_RATE) / 12)
                * (Markets.employmentIndex(now, place) - memory[place]);
    }

    @Override
    public void archive(Archive archive) {
        archive.column("memory", memory);
    }
}
