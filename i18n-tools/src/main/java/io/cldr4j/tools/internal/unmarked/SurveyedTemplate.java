package io.cldr4j.tools.internal.unmarked;

import io.cldr4j.tools.internal.unmarked.markup.Edit;
import java.nio.file.Path;
import java.util.List;

/** A template's file, what it holds, and the unmarked texts in that. */
public record SurveyedTemplate(Path file, String content, List<UnmarkedText> texts) {

    /** Those of all texts that can be marked, in the order of the file. */
    public List<Edit> edits() {
        return texts.stream()
                .flatMap(text -> text.edits().stream())
                .sorted(Edit.ORDER)
                .toList();
    }

    public String marked() {
        return Edit.apply(edits(), content, 0, content.length());
    }
}
