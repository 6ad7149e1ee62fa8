package placesim.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** What the benchmark ran on, as Linux tells it. */
final class Hardware {
    private Hardware() {}

    static String describe() throws IOException {
        return String.format(
                Locale.ROOT,
                "%s at %.1f GHz, %d cores, %.0f GB of memory; Java %s",
                field("/proc/cpuinfo", "model name").orElse(System.getProperty("os.arch")),
                Double.parseDouble(field("/proc/cpuinfo", "cpu MHz").orElse("NaN")) / 1000,
                Runtime.getRuntime().availableProcessors(),
                Long.parseLong(field("/proc/meminfo", "MemTotal").orElse("0").replaceAll("\\D", "")) * 1024 / 1e9,
                System.getProperty("java.version"));
    }

    static Optional<String> field(String file, String name) throws IOException {
        return Files.readAllLines(Path.of(file)).stream()
                .filter(line -> line.startsWith(name))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst();
    }
}
