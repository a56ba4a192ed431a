package io.cldr4j.spring.validation;

import static java.util.Locale.ENGLISH;
import static java.util.Locale.GERMAN;
import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.I18n;
import io.cldr4j.spring.Fixtures;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.validation.autoconfigure.ValidationAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.validation.DirectFieldBindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.Validator;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

class ConstraintMessagesTest {

    private final ApplicationContextRunner runner =
            Fixtures.plain().withConfiguration(AutoConfigurations.of(ValidationAutoConfiguration.class));

    static class Form {

        @NotNull(message = "Enter your name")
        public String plain;

        @Max(value = 1, message = "Book at most {value, plural, one {# seat} other {# seats}}")
        public int plural = 2;

        @DecimalMax(value = "1000.5", message = "Up to {value, number}")
        public int decimal = 2000;

        @Size(min = 2, max = 3, message = "Between {min} and {max}")
        public String translated = "a";

        @Size(min = 2, max = 3, message = "at least {min}, at most {max}")
        public String attributes = "a";

        @Min(value = 1900, message = "after {value}")
        public int year;

        @Size(min = 2, max = 3, message = "{name.size}")
        public String key = "a";

        @Size(min = 40, message = "{name.plural}")
        public String pluralKey = "${1+1} {title} \\";

        @Size(min = 2, message = "${validatedValue} is under {min}; see {title}")
        public String expression = "a";

        @NotNull(message = "name.required")
        public String bareKey;

        @NotNull(message = "{unbalanced, it''s {0")
        public String malformed;

        @Pattern(regexp = "[a-z']{2,5}")
        public String pattern = "1";

        @Email
        public String email = "a";
    }

    @Test
    void translatesSourceTextsAndKeys() {
        runner.run(context -> assertThat(messages(context, GERMAN))
                .containsEntry("plain", "Geben Sie Ihren Namen ein")
                .containsEntry("plural", "Höchstens 1 Platz buchen")
                .containsEntry("decimal", "Up to 1.000,5")
                .containsEntry("key", "Von 2 bis 3")
                .containsEntry("email", "muss eine korrekt formatierte E-Mail-Adresse sein"));
    }

    @Test
    void evaluatesNeitherATranslationNorAValue() {
        runner.run(context -> {
            assertThat(messages(context, GERMAN))
                    .containsEntry("translated", "Between 2 and 3")
                    .containsEntry("pluralKey", "Mindestens 40 Buchstaben, anders als ${1+1} {title} \\");
        });
    }

    @Test
    void neverReplacesAnAttributeWithACatalogEntry() {
        runner.run(context -> assertThat(messages(context, GERMAN))
                .containsEntry("attributes", "at least 2, at most 3")
                .containsEntry("expression", "a is under 2; see Karten"));
    }

    @Test
    void leavesOtherMessagesAsTheyWere() {
        runner.run(context -> assertThat(messages(context, ENGLISH))
                .containsEntry("year", "after 1900")
                .containsEntry("bareKey", "name.required")
                .containsEntry("malformed", "{unbalanced, it''s {0")
                .containsEntry("pattern", "must match \"[a-z']{2,5}\""));
    }

    @Test
    void neverFallsBackOnTheJvmsLocale() {
        runner.run(context -> assertThat(messages(context, Locale.forLanguageTag("cy")))
                .containsEntry("email", "must be a well-formed email address"));
    }

    @Test
    void offersItsInterpolatorToTheApplicationsOwnValidator() {
        runner.withUserConfiguration(OwnValidator.class)
                .run(context ->
                        assertThat(messages(context, GERMAN)).containsEntry("plural", "Höchstens 1 Platz buchen"));
        runner.withBean(LocalValidatorFactoryBean.class)
                .run(context -> assertThat(messages(context, GERMAN)).containsEntry("plain", "Enter your name"));
    }

    private static Map<String, String> messages(ApplicationContext context, Locale locale) {
        DirectFieldBindingResult errors = new DirectFieldBindingResult(new Form(), "form");
        I18n.withLocale(locale, () -> context.getBean(Validator.class).validate(errors.getTarget(), errors));
        return errors.getFieldErrors().stream()
                .collect(Collectors.toMap(FieldError::getField, error -> context.getMessage(error, locale)));
    }

    @Configuration(proxyBeanMethods = false)
    static class OwnValidator {

        @Bean
        LocalValidatorFactoryBean validator(MessageInterpolator interpolator) {
            LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
            validator.setMessageInterpolator(interpolator);
            return validator;
        }
    }
}
