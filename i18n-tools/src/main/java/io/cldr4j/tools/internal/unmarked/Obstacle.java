package io.cldr4j.tools.internal.unmarked;

/** Why a text cannot be marked without changing the page or cutting a sentence apart, and what its author can do. */
enum Obstacle {
    COMMENT("it has a comment in it", "Move the comment out of the sentence"),
    BAD_NESTING("a tag in it lacks its start or its end", "Correct the tags"),
    BLOCK("a message cannot hold th:block", "Use a <span>, or write each variant as a whole sentence"),
    INNER_MESSAGE("a part of it is a message already", "Make the whole sentence one i18n:t message"),
    FRAGMENT("a part of it is a fragment, or is filled by one", "Mark the sentence by hand, or move the fragment out"),
    SELECTED_TEXT(
            "a fragment expression takes it out of its element", "Write [[${#i18n.t('…')}]] in place of the text"),
    UNESCAPED("it prints HTML with [(…)]", "Print that with th:utext on a <span>"),
    COMPLEX_VALUE("an inlined expression in it cannot become an argument", "Print that with th:text on a <span>"),
    LOCAL_VALUE(
            "an inlined expression in it depends on an inner element, such as one with th:if or th:each",
            "Print that with th:text on a <span>"),
    TEMPLATE_SYNTAX(
            "it has what looks like a template's code, such as {{…}} or [[",
            "Mark it by hand, or give its element translate=\"no\""),
    LOOSE_MARKUP("it has a bare < or an entity without a semicolon", "Write &lt;, and end each entity with ;"),
    PREFORMATTED(
            "its line breaks and spaces are shown, and i18n:t collapses them",
            "Use th:text with #i18n.t, or give its element translate=\"no\""),
    SUBMITTED("the form submits it", "Mark it by hand if the server does not depend on it"),
    OPTION_VALUE("the form submits it, since its <option> has no value", "Give the <option> a value"),
    FIRST_CHILD("th:remove=\"all-but-first\" counts the elements beside it", "Move it out of that element"),
    TEXT_ONLY("its element can only be given th:text, and holds more than text", "Use th:text with #i18n.t"),
    COMPUTED_ATTRIBUTE("an expression adds to it or may replace it", "Call #i18n.t in that expression"),
    NO_LITERAL(
            "Thymeleaf would not read it as a quoted text, as with __ or a lone brace",
            "Pass it from the model as a Message"),
    IN_EXPRESSION("it is a part of an expression", "Call #i18n.t there, with what varies as an argument"),
    TOO_LONG("it is too long for one message", "Split it into paragraphs"),
    REWORDED("a bundle or catalog has another text for it", "Mark it by hand with a context, or use that key");

    /** Ends the attempt to mark one text. */
    static final class Met extends RuntimeException {

        private static final long serialVersionUID = 1L;

        final Obstacle obstacle;

        Met(Obstacle obstacle) {
            super(obstacle.reason, null, false, false);
            this.obstacle = obstacle;
        }
    }

    final String reason;
    final String fix;

    Obstacle(String reason, String fix) {
        this.reason = reason;
        this.fix = fix;
    }

    void refuseIf(boolean isMet) {
        if (isMet) {
            throw new Met(this);
        }
    }
}
