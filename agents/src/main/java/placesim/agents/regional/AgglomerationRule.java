package placesim.agents.regional;

import static placesim.core.regional.Parameter.AGGLOMERATION;

import java.util.Optional;
import placesim.core.Logs;
import placesim.core.regional.Conditions;
import placesim.core.regional.Economy;

/** Firms are more productive where there are more jobs: Ê^γ. */
final class AgglomerationRule implements AgentRule {
    static Optional<AgentRule> of(Economy economy) {
        return economy.get(AGGLOMERATION) == 0 ? Optional.empty() : Optional.of(new AgglomerationRule());
    }

    @Override
    public double productivity(Conditions now, int place) {
        return Logs.power(Markets.employmentIndex(now, place), now.economy().get(AGGLOMERATION));
    }
}
