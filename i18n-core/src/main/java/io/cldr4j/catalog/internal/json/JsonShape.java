package io.cldr4j.catalog.internal.json;

import java.util.Set;
import java.util.regex.Pattern;

/**
 * What the objects in a JSON file stand for. Nested keys can look like any other shape, so another is chosen only if the
 * whole file has it, and a member's name or the file's path states it.
 */
public enum JsonShape {
    /** Texts, flat or under nested keys. */
    TEXTS,
    /** Nested keys that look much like an object for each message, although nothing states that. */
    TEXTS_OR_OBJECTS,
    FORMATJS,
    EXTENSION;

    static final String DEFAULT_MESSAGE = "defaultMessage";
    static final String MESSAGE = "message";
    static final String DESCRIPTION = "description";
    static final String PLACEHOLDERS = "placeholders";
    static final String CONTENT = "content";

    private static final Set<String> OF_FORMATJS =
            Set.of(DEFAULT_MESSAGE, DESCRIPTION, "id", "file", "start", "end", "line", "col", "meta");
    private static final Set<String> OF_EXTENSION = Set.of(MESSAGE, DESCRIPTION, PLACEHOLDERS);

    /** The bracket ends the label of a file in a jar. */
    private static final String FILE_NAME = "messages\\.json]?";

    private static final Pattern EXTENSION_NAME = Pattern.compile("(?s)(.*[/\\\\])?" + FILE_NAME);
    private static final Pattern EXTENSION_PATH =
            Pattern.compile("(?s)(.*[/\\\\])?_locales[/\\\\][^/\\\\]+." + FILE_NAME);
    private static final Pattern ICU_ARGUMENT = Pattern.compile("(?<!\\{)\\{\\w++[,}]");

    /** Whether a path is where a browser looks for an extension's messages. */
    public static boolean isExtensionPath(String path) {
        return EXTENSION_PATH.matcher(path).matches();
    }

    /** The shape of a file. Of most files, it reads only the first member. */
    public static JsonShape of(byte[] file, String path) {
        Survey survey = new Survey();
        JsonInput.readStart(file, survey::members);
        if (!survey.onlyObjects) {
            return TEXTS;
        } else if (survey.formatJs && survey.hasDefaultMessage) {
            return FORMATJS;
        } else if (survey.hasMessage && (survey.hasPlaceholder || isExtensionPath(path))) {
            return EXTENSION;
        } else if (survey.hasMessage
                && survey.extension
                && !survey.hasIcuArgument
                && EXTENSION_NAME.matcher(path).matches()) {
            return EXTENSION;
        }
        return survey.hasDefaultMessage || (survey.hasMessage && survey.hasDescription) ? TEXTS_OR_OBJECTS : TEXTS;
    }

    /** What the members of a file have in common. */
    private static final class Survey {

        boolean onlyObjects = true;
        boolean formatJs = true;
        boolean extension = true;
        boolean hasDefaultMessage;
        boolean hasMessage;
        boolean hasDescription;
        boolean hasPlaceholder;
        boolean hasIcuArgument;

        void members(JsonInput input) {
            while (onlyObjects && input.nextMember() != null) {
                onlyObjects = input.atObject() && mayBeMessage(input);
            }
        }

        private boolean mayBeMessage(JsonInput input) {
            boolean withMessage = false;
            boolean withDefaultMessage = false;
            boolean ofExtension = true;
            for (String name = input.nextMember(); name != null; name = input.nextMember()) {
                formatJs &= OF_FORMATJS.contains(name);
                ofExtension &= OF_EXTENSION.contains(name);
                withDefaultMessage |= name.equals(DEFAULT_MESSAGE) && input.atText();
                hasDescription |= name.equals(DESCRIPTION);
                if (name.equals(MESSAGE) && input.atText()) {
                    withMessage = true;
                    hasIcuArgument |= ICU_ARGUMENT.matcher(input.text()).find();
                } else if (name.equals(PLACEHOLDERS) && input.atObject()) {
                    placeholders(input);
                } else {
                    // Keys nest below any name; only FormatJS has objects there.
                    ofExtension &= !input.atObject();
                    input.skip();
                }
            }
            hasMessage |= withMessage;
            hasDefaultMessage |= withDefaultMessage;
            extension &= ofExtension;
            return formatJs || ofExtension || withMessage || withDefaultMessage;
        }

        private void placeholders(JsonInput input) {
            while (input.nextMember() != null) {
                extension &= input.atObject();
                hasPlaceholder |= input.part() instanceof Json.Members one && one.get(CONTENT) instanceof Json.Text;
            }
        }
    }
}
