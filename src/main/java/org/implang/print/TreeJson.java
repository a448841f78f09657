package org.implang.print;

/** Writes a tree as JSON, an object for each node. */
final class TreeJson {
  private final StringBuilder text = new StringBuilder();
  private final Columns columns = new Columns();
  private final boolean isIndented;

  private TreeJson(boolean isIndented) {
    this.isIndented = isIndented;
  }

  static String of(TreeNode root) {
    TreeJson json = new TreeJson(root.height() <= TreeDump.MAX_INDENT);
    json.object(root, 0);
    return json.text.append('\n').toString();
  }

  private void object(TreeNode node, int depth) {
    text.append("{\"node\": ").append(Json.quoted(node.name));
    text.append(", \"line\": ").append(node.span.line());
    text.append(", \"column\": ").append(columns.of(node.span));
    node.attributes.forEach(
        (key, value) ->
            text.append(", ").append(Json.quoted(key)).append(": ").append(Json.quoted(value)));
    for (TreeNode.Part part : node.parts) {
      text.append(',');
      newLine(depth + 1);
      text.append(Json.quoted(part.role())).append(": ");
      if (part.isList()) {
        array(part, depth + 1);
      } else {
        object(part.nodes().get(0), depth + 1);
      }
    }
    text.append('}');
  }

  private void array(TreeNode.Part part, int depth) {
    text.append('[');
    for (int i = 0; i < part.nodes().size(); i++) {
      text.append(i > 0 ? "," : "");
      newLine(depth + 1);
      object(part.nodes().get(i), depth + 1);
    }
    text.append(']');
  }

  private void newLine(int depth) {
    text.append(isIndented ? "\n" + "  ".repeat(depth) : " ");
  }
}
