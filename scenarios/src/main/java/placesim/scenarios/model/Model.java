package placesim.scenarios.model;

import java.util.Optional;
import placesim.scenarios.input.Inputs;
import placesim.scenarios.input.Section;

/** A theory of places that a scenario can name under {@code model}. Models are found by {@link ServiceLoader}. */
public interface Model {
    String name();

    /**
     * Reads the model's own keys from the top of a scenario.
     *
     * @return empty if there is a mistake, which is then noted in the section
     */
    Optional<Study> read(Section scenario, Span span, Inputs inputs);
}
