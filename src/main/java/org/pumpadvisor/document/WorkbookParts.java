package org.pumpadvisor.document;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellAddress;

/** A first pass over a workbook's XML. It finds the merged ranges, which the reader library skips, and bounds what that library will hold. */
final class WorkbookParts {
    private static final int MOST_PARTS = 10_000;
    private static final int MOST_MERGES = 100_000;
    private static final int LONGEST_TAG_READ = 1000;
    private static final int LONGEST_ROW = 4 * SizeLimits.ROW_CHARACTERS;
    private static final Pattern MERGE = Pattern.compile("mergeCell ref=\"([A-Z]{1,3}\\d{1,7}):([A-Z]{1,3}\\d{1,7})\"");
    private static final Pattern RELATION = Pattern.compile("(?:\\w+:)?Relationship .*", Pattern.DOTALL);
    private static final Pattern HELD_WHOLE = Pattern.compile("(?i).*(strings|styles|workbook|content_types)[^/]*");

    private final Map<String, List<CellAddress>> cornersByPart = new HashMap<>();
    private final List<String> relations = new ArrayList<>();
    private long unpacked;
    private int merges;

    private WorkbookParts() {}

    /** The corners of each merged range in turn, by the sheet's id. */
    static Map<String, List<CellAddress>> mergeCorners(byte[] bytes) throws IOException {
        WorkbookParts parts = new WorkbookParts();
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            require(entries.size() <= MOST_PARTS, MOST_PARTS + " parts");
            for (ZipArchiveEntry entry : entries) {
                try (InputStream part = zip.getInputStream(entry)) {
                    parts.scan(entry.getName(), part);
                }
            }
        }
        Map<String, List<CellAddress>> bySheet = new HashMap<>();
        parts.relations.forEach(relation -> parts.cornersByPart.forEach((part, corners) -> {
            if (relation.contains(part)) {
                bySheet.put(relation.replaceFirst("(?s).* Id=\"([^\"]*)\".*", "$1"), corners);
            }
        }));
        return bySheet;
    }

    private void scan(String name, InputStream part) throws IOException {
        boolean sheet = name.contains("worksheets/") && name.endsWith(".xml");
        boolean related = name.endsWith("workbook.xml.rels");
        boolean heldWhole = !sheet && HELD_WHOLE.matcher(name).matches();
        StringBuilder tag = new StringBuilder();
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        long inRow = 0;
        boolean rowOpen = false;
        for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
            size += count;
            unpacked += count;
            inRow += count;
            SizeLimits.requireBytes(unpacked, SizeLimits.UNPACKED_BYTES, "A workbook, once unpacked,");
            SizeLimits.requireBytes(
                    heldWhole ? size : 0, SizeLimits.FILE_BYTES, "A workbook's text or styles, once unpacked,");
            SizeLimits.requireBytes(sheet ? inRow : 0, LONGEST_ROW, "A workbook's row, once unpacked,");
            for (int i = 0; (sheet || related) && i < count; i++) {
                if (buffer[i] == '<') {
                    tag.setLength(0);
                } else if (buffer[i] == '>') {
                    rowOpen =
                            isNamed(tag, "row") ? tag.charAt(0) != '/' && tag.charAt(tag.length() - 1) != '/' : rowOpen;
                    inRow = rowOpen ? inRow : 0;
                    note(name, tag, related);
                    tag.setLength(0);
                } else if (tag.length() < LONGEST_TAG_READ) {
                    tag.append((char) buffer[i]);
                }
            }
        }
    }

    /** Whether a tag starts with this name, whatever its namespace. */
    private static boolean isNamed(StringBuilder tag, String name) {
        int end = tag.indexOf(" ") < 0 ? tag.length() : tag.indexOf(" ");
        int start = end - name.length();
        return start >= 0
                && tag.indexOf(name, start) == start
                && (start == 0 || tag.charAt(start - 1) == ':' || tag.charAt(start - 1) == '/');
    }

    private void note(String part, StringBuilder tag, boolean related) {
        if (related && RELATION.matcher(tag).matches()) {
            relations.add(tag.toString());
            require(relations.size() <= MOST_PARTS, MOST_PARTS + " parts");
        } else if (tag.indexOf("mergeCell ") >= 0) {
            require(++merges <= MOST_MERGES, MOST_MERGES + " merged ranges");
            MERGE.matcher(tag)
                    .results()
                    .forEach(range -> cornersByPart
                            .computeIfAbsent(part.replaceFirst(".*/", "/") + '"', key -> new ArrayList<>())
                            .addAll(List.of(new CellAddress(range.group(1)), new CellAddress(range.group(2)))));
        }
    }

    private static void require(boolean within, String limit) {
        if (!within) {
            throw new TooLarge("A workbook may have at most " + limit);
        }
    }
}
