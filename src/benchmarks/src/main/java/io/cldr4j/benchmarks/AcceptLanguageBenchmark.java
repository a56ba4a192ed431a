package io.cldr4j.benchmarks;

import com.ibm.icu.util.LocaleMatcher;
import com.ibm.icu.util.ULocale;
import io.cldr4j.Cldr;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Headers that browsers send, each as a new string, as a server would hand it over. */
@State(Scope.Thread)
public class AcceptLanguageBenchmark {

    private static final char[][] HEADERS = {
        "de-CH,de;q=0.9,en-US;q=0.8,en;q=0.7".toCharArray(),
        "en-US,en;q=0.9".toCharArray(),
        "pt-BR,pt;q=0.9,en;q=0.5".toCharArray(),
        "zh-TW,zh;q=0.9,ja;q=0.8".toCharArray()
    };

    private final Cldr cldr = Cldr.builder()
            .locales(GeneratedCatalogs.LOCALES.toArray(String[]::new))
            .build();
    private final LocaleMatcher icu =
            LocaleMatcher.builder().setSupportedLocales(cldr.knownLocales()).build();
    private int next;

    @Benchmark
    public Locale cldr4j() {
        return cldr.match(new String(HEADERS[next++ & 3]));
    }

    @Benchmark
    public ULocale localeMatcher() {
        return icu.getBestMatch(new String(HEADERS[next++ & 3]));
    }
}
