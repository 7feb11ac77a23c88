' PanelPoint's worksheet functions. "panelpoint install" writes this module and replaces any change to it.
' The layout of a call and of its reply is described in panelpoint_xl/hosts/libreoffice/wire.py.

' With VBASupport a reference arrives as a range. Without it, a blank cell would arrive as 0.
Option VBASupport 1

Private Const PP_OMITTED = 0, PP_BLANK = 1, PP_NUMERIC = 2, PP_TEXT = 3, PP_ERROR = 4, PP_GRID = 5, PP_LOGICAL = 6
Private Const PP_TOO_LARGE = 7, PP_ZERO = 8, PP_AGAIN = 9
Private Const PP_FEW_ROWS = 8
Private Const PP_ERROR_RESULTS = 4 ' of com.sun.star.sheet.FormulaResult
Private Const PP_NAME_ERROR = 525, PP_VALUE_ERROR = 519
Private Const PP_MOST_CELLS = 500000
Private Const PP_RETRY_MS = 15000
Private Const PP_SAME_RECALCULATION_MS = 100

Global PanelPointLink As Object, PanelPointPipe As Object, PanelPointOut As Object, PanelPointIn As Object
Global PanelPointLinked As Boolean, PanelPointRefused As Boolean
Global PanelPointRefusedAt As Double, PanelPointCalledAt As Double
Global PanelPointSearched As String, PanelPointSkips As String

Private Function PanelPointCall(functionName As String, given)
    Dim i As Long, hasZero As Boolean, skips As String, request, reply
    Dim values(UBound(given))
    On Error GoTo failed
    If Abs(GetSystemTicks() - PanelPointCalledAt) > PP_SAME_RECALCULATION_MS Then PanelPointSearched = ""
    PanelPointCalledAt = GetSystemTicks()
    If Not PanelPointConnected() Then
        PanelPointCall = PanelPointErrorValue(PP_NAME_ERROR)
        Exit Function
    End If

    ' Reading a cell can make Calc compute it, which comes back here. So nothing is sent until all are read.
    For i = 0 To UBound(given)
        values(i) = PanelPointRead(given(i))
        If values(i)(0) = PP_ZERO Then hasZero = True
    Next
    If hasZero Then skips = PanelPointSkippingFormulas()

    PanelPointOut.writeUTF functionName
    PanelPointOut.writeUTF skips
    PanelPointOut.writeLong UBound(values) + 1
    For i = 0 To UBound(values)
        PanelPointWrite values(i)
    Next
    request = Array()
    reply = Array()
    PanelPointPipe.readBytes request, PanelPointPipe.available()
    PanelPointLink.write request
    PanelPointReceive 4
    PanelPointReceive PanelPointIn.readLong()
    PanelPointCall = PanelPointResult()
    PanelPointCalledAt = GetSystemTicks()
    Exit Function
failed:
    PanelPointLinked = False
    PanelPointCall = PanelPointErrorValue(PP_VALUE_ERROR)
End Function

' Starts Python if it is not running. After a failure, every call fails at once for a while.
Private Function PanelPointConnected() As Boolean
    Dim folder As String, addressFile As String, port As String, token As String, file As Integer, greeting
    PanelPointConnected = PanelPointLinked
    If PanelPointLinked Then Exit Function
    If PanelPointRefused And Abs(GetSystemTicks() - PanelPointRefusedAt) < PP_RETRY_MS Then Exit Function
    On Error GoTo failed
    PanelPointNewBuffer
    folder = CreateUnoService("com.sun.star.util.PathSubstitution").substituteVariables("$(user)", True)
    folder = folder & "/" & "{{FOLDER}}" & "/"
    addressFile = folder & "{{ADDRESS}}"
    If FileExists(addressFile) Then Kill addressFile
    Shell ConvertToURL("{{PYTHON}}"), 0, "{{FLAGS}}" & " """ & ConvertFromURL(folder & "{{SCRIPT}}") & """", True
    file = FreeFile
    Open addressFile For Input As #file
    Line Input #file, port
    Line Input #file, token
    Close #file
    Kill addressFile
    Set PanelPointLink = CreateUnoService("com.sun.star.connection.Connector").connect( _
        "socket,host=127.0.0.1,tcpNoDelay=1,port=" & port)
    PanelPointOut.writeUTF token
    greeting = Array()
    PanelPointPipe.readBytes greeting, PanelPointPipe.available()
    PanelPointLink.write greeting
    PanelPointLinked = True
    PanelPointRefused = False
    PanelPointConnected = True
    Exit Function
failed:
    PanelPointRefused = True
    PanelPointRefusedAt = GetSystemTicks()
End Function

' Basic cannot see the bytes of a number, so values pass through a pipe in memory on their way to and from the link.
Private Sub PanelPointNewBuffer()
    Set PanelPointPipe = CreateUnoService("com.sun.star.io.Pipe")
    Set PanelPointOut = CreateUnoService("com.sun.star.io.DataOutputStream")
    Set PanelPointIn = CreateUnoService("com.sun.star.io.DataInputStream")
    PanelPointOut.setOutputStream PanelPointPipe
    PanelPointIn.setInputStream PanelPointPipe
End Sub

Private Sub PanelPointReceive(count As Long)
    Dim bytes
    bytes = Array()
    If PanelPointLink.read(bytes, count) <> count Then Error 57
    PanelPointPipe.writeBytes bytes
End Sub

' Calc holds an error as a NaN that carries its code. CVErr would show as text.
Private Function PanelPointErrorValue(code As Long) As Double
    If Not PanelPointLinked Then PanelPointNewBuffer
    PanelPointOut.writeLong 2146959360
    PanelPointOut.writeLong code
    PanelPointErrorValue = PanelPointIn.readDouble()
End Function

' An argument as Array(tag, content). A grid's content is rows of numbers, texts, Empty and Array(error code),
' and its height comes third. A number in place of a row repeats the row before it so many times.
Private Function PanelPointRead(argument)
    If IsArray(argument) Then
        PanelPointRead = Array(PP_GRID, PanelPointMatrixRows(argument), UBound(argument, 1))
    ElseIf VarType(argument) = vbObject Then
        PanelPointRead = PanelPointReadRange(argument)
    ElseIf IsEmpty(argument) Then
        PanelPointRead = Array(PP_OMITTED, 0)
    ElseIf VarType(argument) = vbString Then
        PanelPointRead = Array(PP_TEXT, argument)
    Else
        PanelPointRead = Array(IIf(argument = 0, PP_ZERO, PP_NUMERIC), argument)
    End If
End Function

Private Function PanelPointMatrixRows(matrix)
    Dim r As Long, c As Long, row
    Dim rows(UBound(matrix, 1) - 1)
    For r = 1 To UBound(matrix, 1)
        row = DimArray(UBound(matrix, 2) - 1)
        For c = 1 To UBound(matrix, 2)
            row(c - 1) = matrix(r, c)
        Next
        rows(r - 1) = row
    Next
    PanelPointMatrixRows = rows
End Function

Private Function PanelPointReadRange(reference As Object)
    Dim range As Object, place, rows, sent, row, typed, r As Long, c As Long
    Dim height As Long, kept As Long, again As Long, kind As Integer, before As Integer, spare As Boolean
    Set range = reference.CellRange
    place = range.getRangeAddress()
    If (place.EndRow - place.StartRow + 1#) * (place.EndColumn - place.StartColumn + 1#) > PP_MOST_CELLS Then
        PanelPointReadRange = Array(PP_TOO_LARGE, 0)
        Exit Function
    End If
    rows = range.getDataArray()
    height = UBound(rows) + 1
    sent = DimArray(height - 1)
    If height > PP_FEW_ROWS Then spare = (range.queryFormulaCells(PP_ERROR_RESULTS).getCount() = 0)
    If spare Then typed = range.getFormulaArray()
    For r = 0 To height - 1
        ' Basic is slow on each cell, and most rows are spare: blank (1), or a lone formula that shows nothing (2).
        row = rows(r)
        kind = 0
        If spare Then
            If Len(Join(row, "")) = 0 Then
                If Len(Join(typed(r), "")) = 0 Then
                    kind = 1
                ElseIf UBound(row) = 0 Then
                    kind = 2
                End If
            End If
        End If
        If kind > 0 And kind = before Then
            again = again + 1
        Else
            For c = 0 To UBound(row)
                If IsEmpty(row(c)) Then
                    row(c) = Array(range.getCellByPosition(c, r).getError())
                ElseIf VarType(row(c)) = vbString Then
                    If Len(row(c)) = 0 Then
                        If IsEmpty(typed) Then typed = range.getFormulaArray()
                        If Len(typed(r)(c)) = 0 Then row(c) = Empty
                    End If
                End If
            Next
            PanelPointRepeat sent, kept, again
            sent(kept) = row
            kept = kept + 1
            before = kind
        End If
    Next
    PanelPointRepeat sent, kept, again
    ReDim Preserve sent(kept - 1)
    PanelPointReadRange = Array(PP_GRID, sent, height)
End Function

' Ends a run of like rows, by putting their count in the next place.
Private Sub PanelPointRepeat(rows, kept As Long, again As Long)
    If again = 0 Then Exit Sub
    rows(kept) = again
    kept = kept + 1
    again = 0
End Sub

Private Sub PanelPointWrite(argument)
    Dim rows, r As Long
    PanelPointOut.writeByte argument(0)
    If argument(0) = PP_NUMERIC Then PanelPointOut.writeDouble argument(1)
    If argument(0) = PP_TEXT Then PanelPointOut.writeUTF argument(1)
    If argument(0) <> PP_GRID Then Exit Sub
    rows = argument(1)
    PanelPointOut.writeLong argument(2)
    PanelPointOut.writeLong UBound(rows(0)) + 1
    For r = 0 To UBound(rows)
        If IsArray(rows(r)) Then
            PanelPointWriteRow rows(r)
        Else
            PanelPointOut.writeByte PP_AGAIN
            PanelPointOut.writeLong rows(r)
        End If
    Next
End Sub

Private Sub PanelPointWriteRow(row)
    Dim c As Long
    For c = 0 To UBound(row)
        If IsArray(row(c)) Then
            PanelPointOut.writeByte PP_ERROR
            PanelPointOut.writeLong row(c)(0)
        ElseIf IsEmpty(row(c)) Then
            PanelPointOut.writeByte PP_BLANK
        ElseIf VarType(row(c)) = vbString Then
            PanelPointOut.writeByte PP_TEXT
            PanelPointOut.writeUTF row(c)
        Else
            PanelPointOut.writeByte PP_NUMERIC
            PanelPointOut.writeDouble row(c)
        End If
    Next
End Sub

Private Function PanelPointResult()
    Dim height As Long, width As Long, r As Long, c As Long, grid
    Select Case PanelPointIn.readByte()
    Case PP_NUMERIC
        PanelPointResult = PanelPointIn.readDouble()
    Case PP_TEXT
        PanelPointResult = PanelPointIn.readUTF()
    Case PP_LOGICAL
        PanelPointResult = (PanelPointIn.readByte() = 1)
    Case PP_GRID
        height = PanelPointIn.readLong()
        width = PanelPointIn.readLong()
        grid = DimArray(height - 1, width - 1)
        For r = 0 To height - 1
            For c = 0 To width - 1
                grid(r, c) = PanelPointResult()
            Next
        Next
        PanelPointResult = grid
    Case Else
        Error 57
    End Select
End Function

' Calc hands over a skipped argument as 0. Only the formulas can tell the two apart, so those of the open
' spreadsheets that skip any argument are looked up, once in each recalculation.
Private Function PanelPointSkippingFormulas() As String
    Dim documents As New Collection, models, document, sheet, ids As String
    models = GetDefaultContext().getValueByName( _
        "/singletons/com.sun.star.frame.theGlobalEventBroadcaster").createEnumeration()
    Do While models.hasMoreElements()
        PanelPointList models.nextElement(), documents, ids
    Loop
    PanelPointList ThisExcelDoc, documents, ids ' an .xlsx file that is still loading has only this name
    If ids <> PanelPointSearched Then
        PanelPointSkips = ""
        For Each document In documents
            For Each sheet In document.getSheets()
                PanelPointSkips = PanelPointSkips & PanelPointSkippingOn(sheet)
            Next
            PanelPointSkips = PanelPointSkips & PanelPointNamedCalls(document.NamedRanges)
        Next
        PanelPointSearched = ids
    End If
    PanelPointSkippingFormulas = PanelPointSkips
End Function

Private Sub PanelPointList(model, documents, ids As String)
    Dim document As Object, id As String
    On Error GoTo unusable ' not a spreadsheet, or closed
    Set document = model
    id = "(" & document.RuntimeUID & ")"
    If document.getSheets().getCount() = 0 Or InStr(ids, id) > 0 Then Exit Sub
    documents.Add document
    ids = ids & id
unusable:
End Sub

Private Function PanelPointSkippingOn(sheet) As String
    Dim search, found, i As Long, row, formula, formulas As String
    search = sheet.createSearchDescriptor()
    search.SearchRegularExpression = True
    search.SearchString = "[(,;]\s*[,;]|[,;]\s*\)"
    found = sheet.findAll(search)
    If Not IsNull(found) Then
        For i = 0 To found.getCount() - 1
            For Each row In found.getByIndex(i).getFormulaArray()
                For Each formula In row
                    formulas = formulas & formula & Chr(1)
                Next
            Next
        Next
    End If
    PanelPointSkippingOn = formulas & PanelPointNamedCalls(sheet.NamedRanges)
End Function

' The formulas of the defined names that call any function.
Private Function PanelPointNamedCalls(names) As String
    Dim i As Long, formula As String, formulas As String
    For i = 0 To names.getCount() - 1
        formula = names.getByIndex(i).getContent()
        If InStr(formula, "(") > 0 Then formulas = formulas & formula & Chr(1)
    Next
    PanelPointNamedCalls = formulas
End Function

' Keeps one argument of a wrapper as it came. An assignment of a range would take its value instead.
Private Sub PanelPointKeep(given, position As Integer, argument)
    If VarType(argument) = vbObject Then
        Set given(position) = argument
    Else
        given(position) = argument
    End If
End Sub
