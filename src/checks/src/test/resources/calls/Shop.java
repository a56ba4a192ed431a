package shop;

import io.cldr4j.I18n;
import io.cldr4j.Message;
import io.cldr4j.message.ArgumentType;
import io.cldr4j.number.NumberOptions;
import io.cldr4j.spring.backend.CldrBuilderCustomizer;
import io.cldr4j.time.DateTimeOptions;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** The application around the calls that are tried. */
@SpringBootApplication(proxyBeanMethods = false)
public class Shop {

    static final String SEATS = "{n, plural, one {# seat} other {# seats}}";
    static final Message HELLO = I18n.message("Hello {guest}!");
    static final DateTimeOptions TICKET = DateTimeOptions.named("ticket");
    static final Map<String, Object> ONLY_A = Map.of("a", 1);
    static final Map<String, Object> FILLED_LATER = new HashMap<>();

    static {
        fill(FILLED_LATER);
    }

    public record Guest(String name) {}

    enum Kind {
        SMALL(I18n.message("Small")),
        BIG(I18n.message("{n} times as big"));

        final Message label;

        Kind(Message label) {
            this.label = label;
        }
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = Steps.class)
    public @interface Even {
        int step();

        String message() default "Not a multiple of {step}";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static class Steps implements ConstraintValidator<Even, Integer> {
        @Override
        public boolean isValid(Integer value, ConstraintValidatorContext context) {
            context.unwrap(HibernateConstraintValidatorContext.class).addMessageParameter("nearest", 2);
            return false;
        }
    }

    static void fill(Map<String, Object> map) {
        map.putAll(Map.of("a", 1, "b", 2));
    }

    @Bean
    CldrBuilderCustomizer formats() {
        return builder -> builder.numberFormat("coded", NumberOptions.defaults().withFractionDigits(1))
                .argumentType(new ArgumentType() {
                    @Override
                    public String name() {
                        return "shout";
                    }

                    @Override
                    public String format(Object value, String style, Locale locale) {
                        return value + "!";
                    }
                });
    }
}
