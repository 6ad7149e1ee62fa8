package placesim.scenarios.model;

import java.util.List;
import placesim.core.engine.Crew;
import placesim.scenarios.Provenance;

/** One scenario under one model, ready to be answered twice: by theory and by agents. */
public interface Study {
    Layout layout();

    /** What the check compares. */
    List<Probe> probes();

    /** The first year, counted from 0, in which a shock can act. The number of years if there is none. */
    int firstShockYear();

    Theory solve(Crew crew);

    /** The heap that one replication needs. */
    long bytesNeeded(int threads);

    Replication replicate(long seed, Crew crew);

    /** Says what the results mean. */
    Findings interpret(Estimates estimates);

    List<Provenance> provenance();

    /** The shocks that a page can offer. Each also takes {@code where}, {@code year}, {@code over} and {@code until}. */
    List<ShockForm> shockForms();

    /** A kind of shock, the key that gives its size, and a hint on what to type there. */
    record ShockForm(String kind, String sizeKey, String hint) {}
}
