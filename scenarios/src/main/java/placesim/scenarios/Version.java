package placesim.scenarios;

import java.nio.charset.StandardCharsets;
import placesim.scenarios.input.TextFiles;

/** The version of placesim. */
public final class Version {
    private Version() {}

    public static String current() {
        return new String(TextFiles.resource("version.txt"), StandardCharsets.UTF_8).strip();
    }
}
