"""The workbook templates, and the readers that turn a workbook's inputs back into the engine's model."""
