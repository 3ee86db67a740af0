<%@ page contentType="text/html;charset=UTF-8" %>
<!doctype html>
<form method="post">
  <jsp:include page="field.jsp"><jsp:param name="length" value="${param.length}"/></jsp:include>
</form>
<p>Grüße, ${user}</p>
