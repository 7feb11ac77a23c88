"""The rules that question a joint. Each uses what the inputs say about each other.

`gusset.questions` gives them a joint's facts, and a workbook gives them its cells. An argument has the name of its
input, or is explained where its rules are listed. Every limit is PanelPoint's own, and loose enough for a real joint.
"""
