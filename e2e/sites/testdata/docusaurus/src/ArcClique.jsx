import { memo } from "react";

// Without memo, React would write the tag again on each render, and the reader's edits would go.
export default memo(function ArcClique({ html }) {
  return <div dangerouslySetInnerHTML={{ __html: html }} />;
});
