' Python's earlier answers. A function's result depends on its arguments alone, so none can go out of date.
' A key only says where to look: an answer is given back only for exactly the arguments that were kept with it.
Option Explicit

Private Const MOST_VALUES As Long = 2000000 ' about 50 MB; past this, all is forgotten

Private mKept As Collection
Private mValues As Long

Public Sub Forget()
    Set mKept = Nothing
    mValues = 0
End Sub

' Empty if this call has not been made.
Public Function Recalled(ByVal functionName As String, values As Variant) As Variant
    Dim entry As Variant
    If mKept Is Nothing Then Exit Function
    On Error GoTo absent
    entry = mKept.Item(functionName & KeyOf(values))
    If SameArguments(entry(0), values) Then Recalled = entry(1)
absent:
End Function

Public Sub Keep(ByVal functionName As String, values As Variant, result As Variant)
    Dim key As String
    On Error Resume Next ' there is seldom an entry to remove, and an answer is good even if it cannot be kept
    If mValues > MOST_VALUES Then Forget
    If mKept Is Nothing Then Set mKept = New Collection
    key = functionName & KeyOf(values)
    mKept.Remove key
    mKept.Add Array(values, result), key
    mValues = mValues + SizeOf(values) + SizeOf(result)
End Sub

Private Function KeyOf(values As Variant) As String
    Dim i As Long, key As String
    For i = 0 To UBound(values)
        If IsArray(values(i)) Then
            key = key & "|" & CStr(Checksum(values(i)))
        ElseIf IsMissing(values(i)) Then
            key = key & "|"
        Else
            key = key & "|" & CStr(values(i))
        End If
    Next
    KeyOf = key
End Function

Private Function Checksum(cells As Variant) As Double
    Dim item As Variant, position As Double, total As Double
    For Each item In cells
        position = position + 1
        If VarType(item) = vbDouble Then
            total = total + position * item
        ElseIf VarType(item) = vbString Then
            total = total + position * (Len(item) + AscW(Right$(" " & item, 1)))
        End If
    Next
    Checksum = total + position
End Function

Private Function SameArguments(kept As Variant, values As Variant) As Boolean
    Dim i As Long
    For i = 0 To UBound(values)
        If IsMissing(kept(i)) <> IsMissing(values(i)) Then Exit Function
        If Not IsMissing(values(i)) Then
            If Not Same(kept(i), values(i)) Then Exit Function
        End If
    Next
    SameArguments = True
End Function

' VBA's own equals sign takes a blank for 0 and for empty text, and True for -1.
Private Function Same(a As Variant, b As Variant) As Boolean
    Dim r As Long, c As Long
    If VarType(a) <> VarType(b) Then Exit Function
    If Not IsArray(a) Then
        Same = (a = b)
        Exit Function
    End If
    If LBound(a) <> LBound(b) Or UBound(a) <> UBound(b) Or ColumnsIn(a) <> ColumnsIn(b) Then Exit Function
    If ColumnsIn(a) = 0 Then
        For r = LBound(a) To UBound(a)
            If Not Same(a(r), b(r)) Then Exit Function
        Next
    Else
        For c = LBound(a, 2) To UBound(a, 2)
            For r = LBound(a) To UBound(a)
                If Not Same(a(r, c), b(r, c)) Then Exit Function
            Next
        Next
    End If
    Same = True
End Function

' 0 for an array of one dimension.
Private Function ColumnsIn(cells As Variant) As Long
    On Error Resume Next
    ColumnsIn = UBound(cells, 2) - LBound(cells, 2) + 1
End Function

Private Function SizeOf(value As Variant) As Long
    Dim i As Long, total As Long
    If Not IsArray(value) Then
        total = 1
    ElseIf ColumnsIn(value) > 0 Then
        total = (UBound(value) - LBound(value) + 1) * ColumnsIn(value)
    Else
        For i = LBound(value) To UBound(value)
            If IsArray(value(i)) Then total = total + SizeOf(value(i)) Else total = total + 1
        Next
    End If
    SizeOf = total
End Function
