package io.cldr4j.benchmarks;

import io.cldr4j.Translator;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.springframework.context.MessageSource;

/** The time and heap that it takes to load ten catalogs and print every message once, in a new JVM. */
public final class CatalogFootprint {

    private CatalogFootprint() {}

    static void report(Table table) throws IOException, InterruptedException {
        for (int messages : List.of(3_000, 30_000)) {
            String root = GeneratedCatalogs.write(messages).root().toString();
            List<double[]> ours = new ArrayList<>();
            List<double[]> springs = new ArrayList<>();
            for (int round = 0; round < 3; round++) {
                ours.add(ChildJvm.run(ChildJvm.CLASS_PATH, CatalogFootprint.class, "cldr4j", root, "" + messages));
                springs.add(ChildJvm.run(ChildJvm.CLASS_PATH, CatalogFootprint.class, "spring", root, "" + messages));
            }
            String size = String.format(Locale.ROOT, "10 locales of %,d messages", messages);
            String peer = "ResourceBundleMessageSource";
            table.cost(
                    "Heap, " + size + ", all used",
                    ChildJvm.median(ours, 1),
                    peer,
                    ChildJvm.median(springs, 1),
                    "MB",
                    1.5);
            table.cost(
                    "Loading and using " + size, ChildJvm.median(ours, 0), peer, ChildJvm.median(springs, 0), "ms", 0);
        }
    }

    /** Prints milliseconds and megabytes. The locale data that either side loads is counted in. */
    public static void main(String[] arguments) {
        GeneratedCatalogs catalogs = new GeneratedCatalogs(Path.of(arguments[1]), Integer.parseInt(arguments[2]));
        long before = usedHeap();
        long start = System.nanoTime();
        Object backend = arguments[0].equals("cldr4j") ? useOurs(catalogs) : useSprings(catalogs);
        double millis = (System.nanoTime() - start) / 1e6;
        try {
            System.out.println(millis + " " + (usedHeap() - before) / 1e6);
        } finally {
            Reference.reachabilityFence(backend);
        }
    }

    private static Object useOurs(GeneratedCatalogs catalogs) {
        Translator translator = Backends.cldr4j(catalogs).translator();
        for (String locale : GeneratedCatalogs.LOCALES) {
            Translator reader = translator.withLocale(Locale.forLanguageTag(locale));
            for (int i = 0; i < catalogs.messages(); i++) {
                String source = GeneratedCatalogs.source(i);
                check(GeneratedCatalogs.hasArgument(i) ? reader.t(source, "n", i) : reader.t(source), locale + i);
            }
        }
        return translator;
    }

    private static Object useSprings(GeneratedCatalogs catalogs) {
        MessageSource source = Backends.spring(catalogs);
        for (String locale : GeneratedCatalogs.LOCALES) {
            Locale reader = Locale.forLanguageTag(locale);
            for (int i = 0; i < catalogs.messages(); i++) {
                Object[] values = GeneratedCatalogs.hasArgument(i) ? new Object[] {i} : null;
                check(source.getMessage(GeneratedCatalogs.key(i), values, reader), locale + i);
            }
        }
        return source;
    }

    private static void check(String text, String mark) {
        if (!text.contains(mark)) {
            throw new IllegalStateException("Not translated: " + text);
        }
    }

    private static long usedHeap() {
        for (int i = 0; i < 3; i++) {
            ManagementFactory.getMemoryMXBean().gc();
        }
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
