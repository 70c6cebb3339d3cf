project = "Course"
html_static_path = ["_static"]
html_js_files = [("arc/arc-clique.js", {"type": "module"})]
