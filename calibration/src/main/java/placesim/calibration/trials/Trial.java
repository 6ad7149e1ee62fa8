package placesim.calibration.trials;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Serializable;
import java.util.List;
import placesim.scenarios.input.YamlValue;
import placesim.scenarios.results.CsvFile;

/**
 * One run of a job.
 *
 * @param settings changes to the scenarios, each as {@code key=value}
 * @param cells what the log says of it
 */
public record Trial(List<String> settings, List<String> cells, Side side) implements Serializable {
    /** How it is answered. */
    public enum Side {
        /** The quickest way to the theory's figures. */
        ANALYTIC,
        /** The same for one site of a search that screens them, whether its settings keep the places around it or all of them. */
        SITE,
        /** The theory in full, with no shortcut. */
        SOLVED,
        /** The agents, checked against the theory. */
        AGENTS
    }

    /** A setting of a key to a value of any shape. */
    public static String setting(String key, YamlValue value) {
        return key + "=" + new ObjectMapper().valueToTree(value.plain());
    }

    public static String setting(String key, double value) {
        return key + "=" + CsvFile.exact(value);
    }
}
