package io.cldr4j.spring.form;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.Cldr;
import io.cldr4j.I18n;
import io.cldr4j.spring.Client;
import io.cldr4j.spring.Fixtures;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.boot.test.context.runner.AbstractApplicationContextRunner;
import org.springframework.context.MessageSource;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.support.WebExchangeBindException;

class LocalizedFieldsTest {

    private static final TypeDescriptor TEXT = TypeDescriptor.valueOf(String.class);

    record Form(
            @LocalizedNumber BigDecimal amount,
            @LocalizedNumber Short count,
            @LocalizedNumber Double weight,
            @LocalizedNumber(currency = "EUR") BigDecimal price,
            @LocalizedNumber(format = "percent") BigDecimal share,
            @LocalizedDate LocalDate day,
            @LocalizedDate(format = "long") LocalDate longDay,
            @LocalizedTime LocalTime time,
            @LocalizedDateTime LocalDateTime local,
            @LocalizedDateTime Instant due,
            @LocalizedDate Date legacy,
            @LocalizedNumber List<Number> numbers,
            BigDecimal plain) {}

    public static class Bean {

        @LocalizedNumber
        private int count;

        public int getCount() {
            return count;
        }

        public void setCount(int count) {
            this.count = count;
        }
    }

    @Test
    void parsesWhatIsTyped() {
        inBothStacks(client -> {
            assertThat(submit(client, "de", "amount", " 1.234,50 ")).isEqualTo("1234.50");
            assertThat(submit(client, "de", "count", "1.200")).isEqualTo("1200");
            assertThat(submit(client, "de", "price", "12,50")).isEqualTo("12.50");
            assertThat(submit(client, "de", "price", "12,50 €")).isEqualTo("12.50");
            assertThat(submit(client, "de", "price", "1.234,- Euro")).isEqualTo("1234");
            assertThat(submit(client, "de", "share", "25 %")).isEqualTo("0.25");
            assertThat(submit(client, "de", "day", "30.05.2027")).isEqualTo("2027-05-30");
            assertThat(submit(client, "de", "day", "2027-05-30")).isEqualTo("2027-05-30");
            assertThat(submit(client, "de", "longDay", "30. Mai 2027")).isEqualTo("2027-05-30");
            assertThat(submit(client, "de", "due", "30.5.2027, 16:05")).isEqualTo("2027-05-30T07:05:00Z");
            assertThat(submit(client, "de", "local", "2027-05-30T16:05")).isEqualTo("2027-05-30T16:05");
            assertThat(submit(client, "de", "amount", "")).isEqualTo("null");
            assertThat(submit(client, "de", "plain", "1.5")).isEqualTo("1.5");
            for (String space : List.of(" ", "\u00a0", "\u202f")) {
                assertThat(submit(client, "en", "time", "4:05" + space + "PM")).isEqualTo("16:05");
            }
            assertThat(client.get("/parameter?lang=de&n=1.200").body()).isEqualTo("1200");
        });
    }

    @Test
    void turnsABadEntryIntoATranslatedErrorThatKeepsIt() {
        inBothStacks(client -> {
            assertThat(submit(client, "de", "amount", "1.5"))
                    .isEqualTo("1.5: Geben Sie eine Zahl ein, zum Beispiel 1.234,56.");
            assertThat(submit(client, "en", "amount", "{0} <b>"))
                    .isEqualTo("{0} <b>: Enter a number, such as 1,234.56.");
            assertThat(submit(client, "en", "weight", "1E999")).endsWith("Enter a number, such as 1,234.56.");
            assertThat(submit(client, "en", "weight", "1E-400")).endsWith("Enter a number, such as 1,234.56.");
            assertThat(submit(client, "en", "count", "0x10")).endsWith("Enter a whole number, such as 12.");
            assertThat(submit(client, "en", "count", "1.5")).endsWith("Enter a whole number, such as 12.");
            assertThat(submit(client, "en", "count", "1.000")).endsWith("Enter a whole number, such as 12.");
            assertThat(submit(client, "de", "price", "-,99")).endsWith("zum Beispiel 1.234,56\u00a0€.");
            assertThat(submit(client, "de", "share", "viel")).endsWith("zum Beispiel 25\u00a0%.");
            assertThat(submit(client, "en", "count", "32768")).endsWith("Enter a whole number from -32,768 to 32,767.");
            assertThat(submit(client, "fr", "day", "31/02/2027"))
                    .isEqualTo("31/02/2027: Saisissez une date, par exemple 31/12/2030.");
            assertThat(submit(client, "de", "time", "25:00"))
                    .endsWith("Geben Sie eine Uhrzeit ein, zum Beispiel 16:05.");
            assertThat(submit(client, "de", "due", "bald")).endsWith("zum Beispiel 31.12.2030, 16:05.");
            assertThat(client.post("/bean?lang=de", "count=1.5").body())
                    .isEqualTo("1.5: Geben Sie eine ganze Zahl ein, zum Beispiel 12.");
            assertThat(client.get("/parameter?lang=de&n=1.5").status()).isEqualTo(400);
        });
    }

    @Test
    void advisesInTheLanguagesThatTheManualLists() {
        Fixtures.servlet()
                .withPropertyValues("cldr.locales=all")
                .withUserConfiguration(Forms.class)
                .run(context -> {
                    Client client = Client.of(context.getSourceApplicationContext());
                    assertThat(Stream.of("ar de es fr id it ja ko nl pl pt ru tr uk vi zh zh-TW".split(" "))
                                    .map(locale -> submit(client, locale, "count", "x")))
                            .doesNotHaveDuplicates()
                            .noneMatch(advice -> advice.contains("Enter"));
                });
    }

    @Test
    void namesAnAnnotationOnATypeThatItCannotRead() {
        inBothStacks(client -> {
            assertThat(submit(client, "de", "legacy", "1/5/2027"))
                    .contains("@LocalizedDate cannot read a java.util.Date; its types are [LocalDate]");
            assertThat(submit(client, "de", "numbers", "1.500"))
                    .contains("@LocalizedNumber cannot read a java.lang.Number");
        });
    }

    @Test
    void readsBackWhatItPrints() {
        Map<String, Object> values = Map.of(
                "amount",
                new BigDecimal("-1234567.123450"),
                "count",
                Short.MIN_VALUE,
                "weight",
                0.000123456,
                "price",
                new BigDecimal("1234.50"),
                "share",
                new BigDecimal("0.25"),
                "day",
                LocalDate.of(1931, 5, 3),
                "time",
                LocalTime.of(16, 5, 9),
                "local",
                LocalDateTime.of(1931, 5, 3, 0, 5),
                "due",
                Instant.parse("2027-05-30T12:00:59Z"));
        Fixtures.servlet().run(context -> {
            ConversionService conversion = context.getBean("mvcConversionService", ConversionService.class);
            List<Locale> all = Cldr.allLocales();
            for (int i = 0; i < all.size(); i += 47) {
                for (Map.Entry<String, Object> value : values.entrySet()) {
                    TypeDescriptor field = new TypeDescriptor(Form.class.getDeclaredField(value.getKey()));
                    I18n.withLocale(all.get(i), () -> {
                        Object text = conversion.convert(value.getValue(), field, TEXT);
                        assertThat(conversion.convert(text, TEXT, field))
                                .as("%s in %s", text, I18n.locale())
                                .isEqualTo(value.getValue());
                    });
                }
            }
        });
    }

    private static void inBothStacks(Consumer<Client> test) {
        Stream.<AbstractApplicationContextRunner<?, ?, ?>>of(Fixtures.servlet(), Fixtures.reactive())
                .forEach(runner -> runner.withUserConfiguration(Forms.class)
                        .run(context -> test.accept(Client.of(context.getSourceApplicationContext()))));
    }

    private static String submit(Client client, String locale, String field, String text) {
        String form = field + "=" + URLEncoder.encode(text, UTF_8);
        return client.post("/form?lang=" + locale, form, "Cookie", "cldr-zone=Asia/Tokyo", "Field", field)
                .body();
    }

    @RestController
    static class Forms {

        private final MessageSource messages;

        Forms(MessageSource messages) {
            this.messages = messages;
        }

        @PostMapping(path = "/form", produces = "text/plain;charset=UTF-8")
        String form(Form form, BindingResult result, @RequestHeader("Field") String field, Locale locale) {
            return result.hasErrors()
                    ? describe(result, locale)
                    : String.valueOf(new DirectFieldAccessor(form).getPropertyValue(field));
        }

        @PostMapping("/bean")
        String bean(Bean bean, BindingResult result, Locale locale) {
            return describe(result, locale);
        }

        @GetMapping("/parameter")
        String parameter(@RequestParam @LocalizedNumber int n) {
            return Integer.toString(n);
        }

        /** WebFlux throws when a record cannot be constructed. */
        @ExceptionHandler(produces = "text/plain;charset=UTF-8")
        String unbound(WebExchangeBindException failure, Locale locale) {
            return describe(failure, locale);
        }

        private String describe(BindingResult result, Locale locale) {
            FieldError error = result.getFieldError();
            assertThat(Arrays.asList(error.getCodes())).contains("typeMismatch");
            return result.getFieldValue(error.getField()) + ": " + messages.getMessage(error, locale);
        }
    }
}
