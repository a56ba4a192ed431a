package io.cldr4j.benchmarks;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import io.cldr4j.CldrFormatter;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.springframework.context.i18n.LocaleContextHolder;

/** Prices in many locales and currencies, at random. Each peer has a formatter ready for every combination. */
@State(Scope.Thread)
public class PricesBenchmark {

    private static final int VALUES = 1_024;
    private static final String COMMON_CURRENCIES =
            "USD EUR JPY GBP CNY CHF CAD AUD INR BRL KRW MXN SEK NOK DKK PLN CZK HUF"
                    + " TRY RUB ILS THB IDR VND UAH RON EGP KWD ZAR SGD";

    @Param({
        "40 locales × 30 currencies",
        "5 locales × 2 currencies",
        "40 locales × 25 currencies",
        "100 locales × 100 currencies"
    })
    public String size = "";

    private final CldrFormatter formatter = Beans.start().getBean(CldrFormatter.class);
    private final BigDecimal[] prices;
    private final Map<Locale, Map<String, NumberFormat>> jdk = new HashMap<>();
    private final Map<Locale, Map<String, LocalizedNumberFormatter>> icu = new HashMap<>();
    private String[] currencies = {};
    private Visitors visitors = Visitors.arriveFrom(Visitors.COMMON_LOCALES);

    public PricesBenchmark() {
        Random random = new Random(1);
        prices = Stream.generate(() ->
                        BigDecimal.valueOf(random.nextLong((long) Math.pow(10, random.nextInt(2, 10))), 2))
                .limit(VALUES)
                .toArray(BigDecimal[]::new);
    }

    @Setup
    public void combine() {
        String[] words = size.split(" ", -1);
        List<Locale> locales = locales(Integer.parseInt(words[0]));
        List<String> codes = currencies(Integer.parseInt(words[3]));
        visitors = Visitors.arriveFrom(locales);
        currencies = Visitors.atRandom(codes, 2).toArray(String[]::new);
        for (Locale locale : locales) {
            for (String code : codes) {
                jdk.computeIfAbsent(locale, any -> new HashMap<>()).put(code, jdkFormat(locale, code));
                icu.computeIfAbsent(locale, any -> new HashMap<>())
                        .put(
                                code,
                                NumberFormatter.forSkeleton("currency/" + code).locale(locale));
                // Our side too has met every combination before the clock starts.
                formatter.withLocale(locale).currency(1, code);
            }
        }
    }

    @Benchmark
    public String cldr4j() {
        int turn = visitors.next();
        return formatter.currency(prices[turn % VALUES], currencies[turn]);
    }

    @Benchmark
    public String jdkDecimalFormat() {
        int turn = visitors.next();
        return current(jdk, currencies[turn]).format(prices[turn % VALUES]);
    }

    @Benchmark
    public String icuNumberFormatter() {
        int turn = visitors.next();
        return current(icu, currencies[turn]).format(prices[turn % VALUES]).toString();
    }

    private static <F> F current(Map<Locale, Map<String, F>> formatters, String currency) {
        return Objects.requireNonNull(Objects.requireNonNull(formatters.get(LocaleContextHolder.getLocale()))
                .get(currency));
    }

    private static NumberFormat jdkFormat(Locale locale, String code) {
        NumberFormat format = NumberFormat.getCurrencyInstance(locale);
        Currency currency = Currency.getInstance(code);
        format.setCurrency(currency);
        format.setMinimumFractionDigits(currency.getDefaultFractionDigits());
        format.setMaximumFractionDigits(currency.getDefaultFractionDigits());
        return format;
    }

    private static List<Locale> locales(int count) {
        Stream<Locale> others = Arrays.stream(Locale.getAvailableLocales())
                .filter(locale -> locale.toString().matches("[a-z]{2}_[A-Z]{2}"))
                .sorted(Comparator.comparing(Locale::getCountry).thenComparing(Locale::getLanguage));
        return Stream.concat(Visitors.COMMON_LOCALES.stream(), others)
                .distinct()
                .limit(count)
                .toList();
    }

    private static List<String> currencies(int count) {
        Stream<String> others = Arrays.stream(Locale.getISOCountries())
                .map(country -> Currency.getInstance(new Locale("", country)))
                .filter(Objects::nonNull)
                .map(Currency::getCurrencyCode);
        return Stream.concat(Stream.of(COMMON_CURRENCIES.split(" ")), others)
                .distinct()
                .limit(count)
                .toList();
    }
}
