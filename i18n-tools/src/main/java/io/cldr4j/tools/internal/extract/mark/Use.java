package io.cldr4j.tools.internal.extract.mark;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A call or a tag, with what is known of its arguments. {@code check} works out whether it can succeed. */
public sealed interface Use {

    Place place();

    /** How a message is given its arguments. */
    enum Passing {
        /** As an array of names and values in turn, or of one map. */
        NAMED,
        /** Like {@link #NAMED}, to a message that is printed as HTML. */
        HTML,
        /** Like {@link #HTML}, to the body of an element, which is never a key. */
        BODY,
        /** As an array, to Spring's {@code MessageSource}. */
        NUMBERED,
        /** Not at all, to a key whose text the page shows as it is written. */
        UNFORMATTED,
        /** As the map of a constraint's attributes. */
        ATTRIBUTES;

        /** Whether a translator's {@code t} or {@code html} is called, whose id is a source text or a key. */
        public boolean isTranslatorCall() {
            return this == NAMED || this == HTML;
        }
    }

    /** A source text or a key. */
    record Wording(Chain chain, String text) {}

    /** @param texts one of them is printed; since it is not known which, the use is wrong only if all are */
    record OfMessage(List<Wording> texts, Passing passing, CallValue arguments, Place place) implements Use {

        public static OfMessage of(Chain chain, String text, Passing passing, CallValue arguments, Place place) {
            return new OfMessage(List.of(new Wording(chain, text)), passing, arguments, place);
        }
    }

    /**
     * A constraint's message.
     *
     * @param annotation the constraint's binary name
     */
    record OfConstraint(String annotation, String message, Map<String, CallValue> attributes, Place place)
            implements Use {

        /** A key in a message. The interpolator draws the same lines as this pattern and the next. */
        public static final Pattern KEY = Pattern.compile("\\{([^{}\\s,]++)}");

        /** What only the validator reads. */
        public static final Pattern EXPRESSION_OR_ESCAPE = Pattern.compile("[$#]\\{|\\\\");
    }

    /**
     * A method of the formatter.
     *
     * @param descriptor null in a template, where the arguments choose among the overloads
     */
    record OfFormatter(String method, @Nullable String descriptor, List<CallValue> arguments, Place place)
            implements Use {}

    /** Options that are made in Java or Kotlin. */
    record OfOptions(CallValue.OptionsCall call, Place place) implements Use {}

    /** A part of a template that the dialect refuses or passes over, whatever the data. */
    record Malformed(String problem, String fix, Place place) implements Use {}
}
