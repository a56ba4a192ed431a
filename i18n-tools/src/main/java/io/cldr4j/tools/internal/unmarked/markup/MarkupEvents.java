package io.cldr4j.tools.internal.unmarked.markup;

import org.attoparser.AbstractMarkupHandler;

/** Tells a tree how long each of the parser's events is. */
final class MarkupEvents extends AbstractMarkupHandler {

    private final MarkupTree tree;
    private final SelectedNodes selected;

    MarkupEvents(MarkupTree tree, SelectedNodes selected) {
        this.tree = tree;
        this.selected = selected;
    }

    @Override
    public void handleText(char[] buffer, int offset, int length, int line, int column) {
        tree.text(length, selected.next());
    }

    @Override
    public void handleOpenElementStart(char[] buffer, int offset, int length, int line, int column) {
        tree.startTag(length, selected.next());
    }

    @Override
    public void handleOpenElementEnd(char[] buffer, int offset, int length, int line, int column) {
        tree.startTagEnds(1, false);
    }

    @Override
    public void handleStandaloneElementStart(
            char[] buffer, int offset, int length, boolean minimized, int line, int column) {
        tree.startTag(length, selected.next());
    }

    @Override
    public void handleStandaloneElementEnd(
            char[] buffer, int offset, int length, boolean minimized, int line, int column) {
        tree.startTagEnds(minimized ? 2 : 1, true);
    }

    @Override
    public void handleAttribute(
            char[] buffer,
            int nameOffset,
            int nameLength,
            int nameLine,
            int nameColumn,
            int operatorOffset,
            int operatorLength,
            int operatorLine,
            int operatorColumn,
            int contentOffset,
            int contentLength,
            int valueOffset,
            int valueLength,
            int valueLine,
            int valueColumn) {
        tree.attribute(
                nameLength,
                nameLength + operatorLength + valueLength,
                new String(buffer, contentOffset, contentLength));
    }

    @Override
    public void handleInnerWhiteSpace(char[] buffer, int offset, int length, int line, int column) {
        tree.skip(length);
    }

    @Override
    public void handleCloseElementStart(char[] buffer, int offset, int length, int line, int column) {
        tree.endTag(2 + length);
    }

    @Override
    public void handleCloseElementEnd(char[] buffer, int offset, int length, int line, int column) {
        tree.elementEnds(1);
    }

    @Override
    public void handleAutoCloseElementStart(char[] buffer, int offset, int length, int line, int column) {
        tree.endTag(0);
    }

    @Override
    public void handleAutoCloseElementEnd(char[] buffer, int offset, int length, int line, int column) {
        tree.elementEnds(0);
    }

    @Override
    public void handleUnmatchedCloseElementStart(char[] buffer, int offset, int length, int line, int column) {
        tree.endTag(2 + length);
    }

    @Override
    public void handleUnmatchedCloseElementEnd(char[] buffer, int offset, int length, int line, int column) {
        tree.strayTagEnds();
    }

    @Override
    public void handleComment(
            char[] buffer, int contentOffset, int contentLength, int offset, int length, int line, int column) {
        tree.comment(length);
    }

    @Override
    public void handleCDATASection(
            char[] buffer, int contentOffset, int contentLength, int offset, int length, int line, int column) {
        tree.comment(length);
    }

    @Override
    public void handleProcessingInstruction(
            char[] buffer,
            int targetOffset,
            int targetLength,
            int targetLine,
            int targetColumn,
            int contentOffset,
            int contentLength,
            int contentLine,
            int contentColumn,
            int offset,
            int length,
            int line,
            int column) {
        tree.comment(length);
    }

    @Override
    public void handleXmlDeclaration(
            char[] buffer,
            int keywordOffset,
            int keywordLength,
            int keywordLine,
            int keywordColumn,
            int versionOffset,
            int versionLength,
            int versionLine,
            int versionColumn,
            int encodingOffset,
            int encodingLength,
            int encodingLine,
            int encodingColumn,
            int standaloneOffset,
            int standaloneLength,
            int standaloneLine,
            int standaloneColumn,
            int offset,
            int length,
            int line,
            int column) {
        tree.comment(length);
    }

    @Override
    public void handleDocType(
            char[] buffer,
            int keywordOffset,
            int keywordLength,
            int keywordLine,
            int keywordColumn,
            int nameOffset,
            int nameLength,
            int nameLine,
            int nameColumn,
            int typeOffset,
            int typeLength,
            int typeLine,
            int typeColumn,
            int publicIdOffset,
            int publicIdLength,
            int publicIdLine,
            int publicIdColumn,
            int systemIdOffset,
            int systemIdLength,
            int systemIdLine,
            int systemIdColumn,
            int subsetOffset,
            int subsetLength,
            int subsetLine,
            int subsetColumn,
            int offset,
            int length,
            int line,
            int column) {
        tree.comment(length);
    }
}
