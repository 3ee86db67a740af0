<%@ page contentType="text/html;charset=UTF-8" %>
<% if (request.getMethod().equals("POST")) { %>Saved [${param.name}]<% return; } %>
<form method="post"><label>Name <input name="name" required data-filter="trim"></label></form>
