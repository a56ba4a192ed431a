package io.cldr4j.thymeleaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.joda.money.Money;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Amounts of money, file sizes and the everyday number options, in tags and in {@code #i18n}. */
class AmountsTest {

    private final Templates templates = new Templates().in(Locale.US).with("price", Money.parse("EUR 12.50"));

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <i18n:currency value="${price}"/> => €12.50
            <i18n:currency value="${price}" currency="eur" currency-symbol="name"/> => 12.50 euros
            <b i18n:currency="${price}" i18n:sign="always"></b> => <b>+€12.50</b>
            <b i18n:currency="${missing}">x</b> => <b></b>
            <i18n:number value="${price}" minimum-fraction-digits="0"/> => €12.5
            <i18n:number value="2027" grouping="never"/> => 2027
            [[${#i18n.money(price)}]] => €12.50
            [[${#i18n.money(price, {significantDigits: 1})}]] => €10
            [[${#i18n.money(missing)}]]. => .
            [[${#i18n.fileSize(1500000)}]] => 1.5 MB
            [[${#i18n.fileSize(missing)}]]. => .
            """)
    void writes(String template, String page) {
        assertThat(templates.html(template)).isEqualTo(page);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <i18n:currency value="${price}" currency="USD"/> => an amount in EUR
            <i18n:currency value="5"/> => The currency is missing
            <i18n:percent value="${price}"/> => Expected a number
            [[${#i18n.money(5)}]] => needs a currency
            [[${#i18n.fileSize(1.5)}]] => a whole number
            """)
    void refuses(String template, String cause) {
        assertThatThrownBy(() -> templates.html(template)).hasStackTraceContaining(cause);
    }

    @Test
    void aClientCompilesAndRunsWithoutTheMoneyLibraries(@TempDir Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("Client.java"), """
                import io.cldr4j.*;
                import io.cldr4j.thymeleaf.*;
                import java.util.*;

                public class Client implements java.util.concurrent.Callable<String> {
                    public String call() throws Exception {
                        Cldr cldr = Cldr.builder().build();
                        CldrFormatter f = cldr.formatter().withLocale(Locale.US);
                        org.springframework.util.ReflectionUtils.getAllDeclaredMethods(CldrFormatter.class);
                        var engine = new org.thymeleaf.spring6.SpringTemplateEngine();
                        engine.addDialect(new CldrDialect(cldr));
                        String page = engine.process(
                                "[[${#i18n.currency(5, 'USD') + ' ' + f.fileSize(1000)}]]",
                                new org.thymeleaf.context.Context(Locale.US, Map.of("f", f)));
                        try {
                            return f.money("5");
                        } catch (IllegalArgumentException e) {
                            return page + " " + cldr.translator().t("{x}", "x", List.of());
                        }
                    }
                }
                """);
        List<String> entries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !Path.of(entry).getFileName().toString().contains("money"))
                .toList();
        String classPath = String.join(File.pathSeparator, entries);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
                .isZero();
        List<URL> urls = new ArrayList<>(List.of(folder.toUri().toURL()));
        for (String entry : entries) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        try (var loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            assertThat(loader.getResource("org/joda/money/Money.class")).isNull();
            assertThat(loader.getResource("javax/money/MonetaryAmount.class")).isNull();
            Callable<?> client =
                    (Callable<?>) loader.loadClass("Client").getConstructor().newInstance();
            assertThat(client.call()).isEqualTo("$5.00 1 kB []");
        } finally {
            Thread.currentThread().setContextClassLoader(own);
        }
    }
}
